import contextlib

import pytest

from editing import capabilities_with
from lsp_client import Client
from program import PROGRAM


@pytest.fixture
def raw():
    """A server that has not been initialised."""
    with Client(PROGRAM) as client:
        yield client


@pytest.fixture
def connect():
    """Starts servers. Each must end in order, which is also when a sanitizer reports leaks."""
    with contextlib.ExitStack() as stack:
        clients = []

        def start(changes=None, **params):
            client = stack.enter_context(Client(PROGRAM))
            client.capabilities = client.initialize(capabilities_with(changes or {}), **params)
            clients.append(client)
            return client

        yield start
        assert [client.shut_down() for client in clients] == [0] * len(clients)


@pytest.fixture
def client(connect):
    return connect(initializationOptions={"timeout": 0})
