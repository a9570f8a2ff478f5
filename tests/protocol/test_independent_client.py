"""pytest-lsp plays real editors, and checks every message against the protocol's types and against
what that editor supports."""

import asyncio

import pytest
import pytest_lsp
from lsprotocol import types
from pytest_lsp import ClientServerConfig, LanguageClient, client_capabilities
from pytest_lsp.client import register_lsp_features

from editing import HARD
from lsp_client import PATIENCE_SECONDS
from program import PROGRAM

pytestmark = pytest.mark.filterwarnings("error::pytest_lsp.LspSpecificationWarning")

URI = "file:///no/such/spec"
DOCUMENT = types.TextDocumentIdentifier(URI)
EVERYTHING = types.Range(types.Position(0, 0), types.Position(99, 0))
# In each, line 1 has the name `pack` at column 10.
TEXTS = {
    "conflict": ("ltlf", '"é😀": G !pack\nstart: F (pack)\nlet f(x) = x\nhalf typed (\n'),
    "redundant": ("ltlf", "G pack\nstart: F (pack)\nassert never: G ship\n"),
    "declare": ("decl", "activity pack\nExistence[pack] | |\nInit[pack] | |\n"),
}
# Requests that these editors invite, and pytest-lsp does not answer by itself.
ACKNOWLEDGED = [
    types.CLIENT_REGISTER_CAPABILITY,
    types.WORKSPACE_CODE_LENS_REFRESH,
    types.WORKSPACE_INLAY_HINT_REFRESH,
    types.WORKSPACE_SEMANTIC_TOKENS_REFRESH,
]


@pytest_lsp.fixture(
    config=ClientServerConfig(server_command=[str(PROGRAM), "server", "--stdio"]),
    params=["visual-studio-code", "neovim@v0.7", "neovim@v0.11", "emacs"],
)
async def editor(request, lsp_client: LanguageClient):
    register_lsp_features(lsp_client, {method: lambda params: None for method in ACKNOWLEDGED})
    params = types.InitializeParams(capabilities=client_capabilities(request.param))
    await lsp_client.initialize_session(params)
    yield
    assert lsp_client.error is None
    await lsp_client.shutdown_session()


async def until(condition):
    async with asyncio.timeout(PATIENCE_SECONDS):
        while not condition():
            await asyncio.sleep(0.01)


def open_document(editor, language, text):
    item = types.TextDocumentItem(URI, language, 1, text)
    editor.text_document_did_open(types.DidOpenTextDocumentParams(item))


async def use_names(editor, at):
    assert (await editor.text_document_hover_async(types.HoverParams(**at))).contents.value
    assert await editor.text_document_completion_async(types.CompletionParams(**at))
    assert await editor.text_document_definition_async(types.DefinitionParams(**at))
    context = types.ReferenceContext(include_declaration=True)
    assert await editor.text_document_references_async(types.ReferenceParams(context=context, **at))
    assert await editor.text_document_document_highlight_async(types.DocumentHighlightParams(**at))
    assert await editor.text_document_prepare_rename_async(types.PrepareRenameParams(**at))
    edit = await editor.text_document_rename_async(types.RenameParams(new_name="wrap up", **at))
    assert edit.changes or edit.document_changes


async def use_whole_document(editor, name):
    assert await editor.text_document_document_symbol_async(types.DocumentSymbolParams(DOCUMENT))
    params = types.SemanticTokensParams(DOCUMENT)
    assert (await editor.text_document_semantic_tokens_full_async(params)).data
    params = types.SemanticTokensRangeParams(DOCUMENT, EVERYTHING)
    assert (await editor.text_document_semantic_tokens_range_async(params)).data
    params = types.DocumentFormattingParams(DOCUMENT, types.FormattingOptions(4, True))
    assert (await editor.text_document_formatting_async(params) is None) == (name == "conflict")


async def use_actions(editor):
    lens, *_ = await editor.text_document_code_lens_async(types.CodeLensParams(DOCUMENT))
    command = lens.command or (await editor.code_lens_resolve_async(lens)).command
    params = types.ExecuteCommandParams(command.command, command.arguments)
    await editor.workspace_execute_command_async(params)
    assert editor.messages
    context = types.CodeActionContext(diagnostics=editor.diagnostics[URI])
    params = types.CodeActionParams(DOCUMENT, EVERYTHING, context)
    actions = await editor.text_document_code_action_async(params)
    assert actions
    for action in actions:
        assert action.edit or (await editor.code_action_resolve_async(action)).edit


@pytest.mark.parametrize("name", TEXTS)
async def test_every_reply_is_valid(editor, name):
    open_document(editor, *TEXTS[name])
    await until(lambda: editor.diagnostics.get(URI))
    await use_names(editor, {"text_document": DOCUMENT, "position": types.Position(1, 11)})
    await use_whole_document(editor, name)
    await use_actions(editor)


async def test_progress_is_valid(editor):
    open_document(editor, "ltlf", HARD)
    await until(lambda: any(len(reports) > 1 for reports in editor.progress_reports.values()))
    editor.text_document_did_close(types.DidCloseTextDocumentParams(DOCUMENT))
    (reports,) = editor.progress_reports.values()
    await until(lambda: reports[-1].kind == "end")
    assert reports[0].kind == "begin"
