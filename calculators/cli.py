"""`screwcalc serve`: the production server, from any directory."""

import argparse
import logging
import os
import socket
import sys
from tempfile import TemporaryDirectory

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from granian import Granian
from granian.constants import HTTPModes, Interfaces
from granian.http import HTTP1Settings

from calculators import __version__

# More than the reports that one worker admits, so that some are always free for live updates.
THREADS = 8
UNUSED_STATIC_FILES = [
    "*.py",
    "__pycache__",
    "ext",
    "htmax*",
    "htmx-4*",
    "htmx-2.js",
    "django-htmx.js",
]


def main() -> None:
    parser = argparse.ArgumentParser(prog="screwcalc", description="Lead screw calculators.")
    parser.add_argument("--version", action="version", version=__version__)
    command = parser.add_subparsers(required=True).add_parser("serve", help="serve the site")
    command.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
    command.add_argument("--port", type=int, default=8000, help="default: %(default)s")
    command.add_argument(
        "--workers", type=int, default=min(os.cpu_count() or 1, 4), help="default: %(default)s"
    )
    arguments = parser.parse_args()
    if arguments.workers < 1 or not 0 < arguments.port < 65536:
        parser.error("--workers must be at least 1, and --port from 1 to 65535")
    try:
        serve(arguments.host, arguments.port, arguments.workers)
    except (ImproperlyConfigured, OSError) as error:
        sys.exit(f"screwcalc: cannot serve on {arguments.host}:{arguments.port}: {error}")


def serve(host: str, port: int, workers: int) -> None:
    address = _free_address(host, port)
    with TemporaryDirectory(prefix="screwcalc-") as static_root:
        os.environ["DJANGO_SETTINGS_MODULE"] = "calculators.settings"
        os.environ["SCREWCALC_STATIC_ROOT"] = static_root
        os.environ["SCREWCALC_DEBUG"] = "0"
        django.setup()
        call_command("collectstatic", interactive=False, verbosity=0, ignore=UNUSED_STATIC_FILES)
        # Its threads mostly wait for a report, so granian's advice to use fewer does not apply.
        logging.getLogger("_granian").addFilter(lambda line: "Python threads" not in str(line.msg))
        Granian(
            "calculators.wsgi:application",
            address=address,
            port=port,
            interface=Interfaces.WSGI,
            workers=workers,
            blocking_threads=THREADS,
            http=HTTPModes.http1,
            http1_settings=HTTP1Settings(header_read_timeout=15_000),
            websockets=False,
            backlog=4096,
            backpressure=4096,
            respawn_failed_workers=True,
            workers_kill_timeout=8,
        ).serve()


def _free_address(host: str, port: int) -> str:
    """granian shares a port with whatever has it already, so find out first that nothing does."""
    family, _, _, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
    socket.create_server(address, family=family).close()
    return str(address[0])


if __name__ == "__main__":
    main()
