"""A slow link in front of the test server, which shows up a test that races a reply."""

import re
import socket
import time
from contextlib import contextmanager, suppress
from select import select
from socketserver import BaseRequestHandler, ThreadingTCPServer
from threading import Thread

# Playwright looks again only every half second or so, which hides any shorter gap between parts.
DEFERRED, DEFERRED_SECONDS = re.compile(rb"GET \S*partial=(results|working)"), 1
PIECE_BYTES = 2000


@contextmanager
def lagging(server, milliseconds):
    """The same server on another port, where each request arrives that much later, and one
    for the parts that follow the headline later still. A reply comes in pieces as far apart."""

    class Relay(BaseRequestHandler):
        def handle(self):
            browser = self.request
            with suppress(OSError), socket.create_connection(("127.0.0.1", server.port)) as site:
                while True:
                    source = select([browser, site], [], [])[0][0]
                    if not (data := source.recv(1 << 20)):
                        return
                    if data.startswith((b"GET ", b"POST ")):
                        time.sleep(milliseconds / 1000)
                    if DEFERRED.match(data):
                        time.sleep(DEFERRED_SECONDS)
                    if source is browser:
                        site.sendall(data)
                        continue
                    for start in range(0, len(data), PIECE_BYTES):
                        time.sleep(milliseconds / 1000 if start else 0)
                        browser.sendall(data[start : start + PIECE_BYTES])

    with ThreadingTCPServer(("127.0.0.1", 0), Relay) as relay:
        relay.daemon_threads = True
        Thread(target=relay.serve_forever, args=(0.01,)).start()
        yield server._replace(port=relay.server_address[1])
        relay.shutdown()
