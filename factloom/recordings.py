"""Serves a case's recording from the disk, in the ranges that a player asks for."""

from starlette.requests import Request
from starlette.responses import FileResponse, PlainTextResponse, Response
from starlette.routing import Route

from core.case import Case
from core.workspace import Workspace, cases
from core.workspace.memo import until_changed


def recordings_route(workspace: Workspace) -> Route:
    def serve(request: Request) -> Response:
        case = _case(workspace, request.path_params["case_id"])
        if not case or not case.playable:
            return PlainTextResponse("There is no such recording.", 404)
        headers = {"Cache-Control": "private, no-cache", "Cross-Origin-Resource-Policy": "same-origin"}
        return FileResponse(case.playable, media_type=case.playable_type, headers=headers)

    return Route("/recordings/{case_id}", serve)


@until_changed()
def _case(workspace: Workspace, case_id: str) -> Case | None:
    return cases.load(workspace, case_id) if cases.exists(workspace, case_id) else None
