"""The web page, and the routes that only it uses."""

from pathlib import Path

from fastapi import APIRouter, Request, Response

from . import jobs, page_drawing, page_extras, page_files, page_form, page_jobs, page_protection
from .requests import Rejected, body_of, compute, json_answer

_STATIC = {path.name: path for path in Path(__file__).with_name("static").iterdir()}
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}

router = APIRouter(include_in_schema=False)


@router.get("/")
async def index() -> Response:
    return await static("index.html")


@router.get("/static/{name}")
async def static(name: str) -> Response:
    path = _STATIC.get(name)
    if not path or path.suffix not in _MEDIA_TYPES:
        raise Rejected(404, "the page has no such file", "Reload the page.")
    # The files are small: handing each to a thread costs more than reading it.
    return Response(path.read_bytes(), media_type=_MEDIA_TYPES[path.suffix], headers={"Cache-Control": "no-cache"})


@router.post("/page/view")
async def view(request: Request, against: str | None = None) -> Response:
    return await json_answer(request, page_jobs.view, await body_of(request), against)


@router.post("/page/inspect")
async def inspect(request: Request, name: str) -> Response:
    return await json_answer(request, page_jobs.inspect, await body_of(request), name)


@router.get("/page/starts")
def starts() -> Response:
    return Response(page_form.start_cards(), media_type="application/json")


@router.post("/page/drawing")
async def drawing(request: Request) -> Response:
    return await json_answer(request, page_drawing.drawing, await body_of(request))


@router.post("/page/search")
async def search(request: Request, q: str = "") -> Response:
    return await json_answer(request, page_form.clauses, await body_of(request), q[:200])


@router.post("/page/extra")
async def extra(request: Request, name: str) -> Response:
    return await json_answer(request, page_extras.extra, await body_of(request), name[:200])


@router.post("/page/protection")
async def protection(request: Request) -> Response:
    return await json_answer(request, page_protection.protection, await body_of(request))


@router.post("/page/open")
async def open_file(request: Request, name: str = "the file") -> Response:
    limits = request.app.state.limits
    body = await body_of(request, limits.report)
    return await json_answer(request, page_files.opened, body, name[:200], seconds=limits.building)


@router.post("/page/attach")
async def attach(request: Request, name: str = "the file") -> Response:
    return await json_answer(request, page_files.attached, await body_of(request), name[:200])


@router.post("/page/columns")
async def columns(request: Request, name: str, over: str = "min") -> Response:
    return await json_answer(request, page_files.columns, await body_of(request), name[:200], over[:40])


@router.post("/page/save")
async def save_case(request: Request) -> Response:
    return Response(await compute(request, jobs.case_to_yaml, await body_of(request)), media_type="application/yaml")
