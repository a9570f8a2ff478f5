// Threads with enough stack for the deepest formula that the readers accept.
#pragma once

#include <pthread.h>
#include <stdbool.h>

#define NO_THREAD_MESSAGE "cannot start a thread: too little memory, or too many processes"

// False if the system has no room for another.
bool thread_start(pthread_t *thread, void *(*run)(void *), void *argument);
