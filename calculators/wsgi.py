"""The WSGI application."""

import gc
import os

from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "calculators.settings")
application = get_wsgi_application()

# Load everything before the first request, and spare the collector from walking it again.
get_resolver().resolve("/healthz")
gc.freeze()
gc.set_threshold(5000)  # a request seldom meets a collection, and none takes long
