"""The serve command."""

import ipaddress
import socket
import sys
from contextlib import nullcontext, suppress
from typing import Annotated, Any

import typer

from ..engine.errors import InputError, Problem


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes a free one.")] = 8000,
    host: Annotated[str, typer.Option(help="The address to listen on. There is no login.")] = "127.0.0.1",
    time_limit: Annotated[float, typer.Option(min=0.1, max=86400, help="Seconds that one request may compute.")] = 60,
) -> None:
    """Start the web page and the HTTP API."""
    import uvicorn

    from ..reports.printers import html  # noqa: F401  # If it is broken, say so here and not in each worker.
    from ..service import LOOPBACK_NAMES, Limits, create_app

    class Server(uvicorn.Server):
        def capture_signals(self) -> Any:
            """It keeps nothing, so it stops like any command. uvicorn would log a traceback for each request."""
            return nullcontext()

    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, UnicodeError, TypeError) as error:
        raise InputError(Problem(f"cannot listen on {host}, port {port}: {error}", "Choose another --port.")) from None
    # Accepted connections inherit this; without it, each small answer waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    address, port = listener.getsockname()[:2]
    is_local, named = ipaddress.ip_address(address).is_loopback, f"[{host}]" if ":" in host else host
    if not is_local:
        print("Anyone who can reach this address can use the service: it has no login.", file=sys.stderr)
    app = create_app(Limits(seconds=time_limit), [*LOOPBACK_NAMES, named] if is_local else ["*"])
    print(f"fireclause is at http://{named}:{port}/ (Ctrl+C stops it)", flush=True)
    server = Server(uvicorn.Config(app, log_level="warning"))
    with suppress(SystemExit):  # uvicorn's code for a failed start, 3, means something else here.
        server.run([listener])
    if not server.started:
        raise RuntimeError("the service could not start")
