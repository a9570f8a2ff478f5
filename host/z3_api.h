// The part of Z3's C interface that is used, so that building needs none of its headers.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef void *Z3Handle;

enum { Z3_FALSE = -1, Z3_UNDEFINED, Z3_TRUE };

// X(result, name without `Z3_`, parameters)
#define Z3_FUNCTIONS(X)                                                                            \
    X(Z3Handle, mk_context_rc, Z3Handle)                                                           \
    X(void, del_context, Z3Handle)                                                                 \
    X(void, set_error_handler, Z3Handle, void *)                                                   \
    X(void, interrupt, Z3Handle)                                                                   \
    X(void, inc_ref, Z3Handle, Z3Handle)                                                           \
    X(void, dec_ref, Z3Handle, Z3Handle)                                                           \
    X(Z3Handle, mk_params, Z3Handle)                                                               \
    X(void, params_inc_ref, Z3Handle, Z3Handle)                                                    \
    X(void, params_dec_ref, Z3Handle, Z3Handle)                                                    \
    X(void, params_set_uint, Z3Handle, Z3Handle, Z3Handle, unsigned)                               \
    X(Z3Handle, mk_string_symbol, Z3Handle, const char *)                                          \
    X(Z3Handle, mk_int_symbol, Z3Handle, int)                                                      \
    X(Z3Handle, mk_bool_sort, Z3Handle)                                                            \
    X(Z3Handle, mk_int_sort, Z3Handle)                                                             \
    X(Z3Handle, mk_real_sort, Z3Handle)                                                            \
    X(Z3Handle, mk_const, Z3Handle, Z3Handle, Z3Handle)                                            \
    X(Z3Handle, mk_numeral, Z3Handle, const char *, Z3Handle)                                      \
    X(Z3Handle, mk_int2real, Z3Handle, Z3Handle)                                                   \
    X(Z3Handle, mk_add, Z3Handle, unsigned, const Z3Handle *)                                      \
    X(Z3Handle, mk_mul, Z3Handle, unsigned, const Z3Handle *)                                      \
    X(Z3Handle, mk_lt, Z3Handle, Z3Handle, Z3Handle)                                               \
    X(Z3Handle, mk_le, Z3Handle, Z3Handle, Z3Handle)                                               \
    X(Z3Handle, mk_implies, Z3Handle, Z3Handle, Z3Handle)                                          \
    X(Z3Handle, mk_simple_solver, Z3Handle)                                                        \
    X(void, solver_inc_ref, Z3Handle, Z3Handle)                                                    \
    X(void, solver_dec_ref, Z3Handle, Z3Handle)                                                    \
    X(void, solver_set_params, Z3Handle, Z3Handle, Z3Handle)                                       \
    X(void, solver_push, Z3Handle, Z3Handle)                                                       \
    X(void, solver_pop, Z3Handle, Z3Handle, unsigned)                                              \
    X(void, solver_assert, Z3Handle, Z3Handle, Z3Handle)                                           \
    X(int, solver_check_assumptions, Z3Handle, Z3Handle, unsigned, const Z3Handle *)               \
    X(Z3Handle, solver_get_model, Z3Handle, Z3Handle)                                              \
    X(Z3Handle, solver_get_unsat_core, Z3Handle, Z3Handle)                                         \
    X(void, model_inc_ref, Z3Handle, Z3Handle)                                                     \
    X(void, model_dec_ref, Z3Handle, Z3Handle)                                                     \
    X(bool, model_eval, Z3Handle, Z3Handle, Z3Handle, bool, Z3Handle *)                            \
    X(bool, get_numeral_small, Z3Handle, Z3Handle, int64_t *, int64_t *)                           \
    X(void, ast_vector_inc_ref, Z3Handle, Z3Handle)                                                \
    X(void, ast_vector_dec_ref, Z3Handle, Z3Handle)                                                \
    X(unsigned, ast_vector_size, Z3Handle, Z3Handle)                                               \
    X(Z3Handle, ast_vector_get, Z3Handle, Z3Handle, unsigned)

typedef struct {
#define DECLARE(result, name, ...) result (*name)(__VA_ARGS__);
    Z3_FUNCTIONS(DECLARE)
#undef DECLARE
} Z3Api;

// False if the library cannot be had, or lacks one of them.
bool z3_api_load(Z3Api *api);
