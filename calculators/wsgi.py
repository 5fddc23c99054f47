"""The WSGI application."""

import gc
import os
from importlib import import_module

from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "calculators.settings")
application = get_wsgi_application()

# Load everything before the first request, and spare the collector from walking it again.
get_resolver().resolve("/healthz")
import_module("calculators.common.views.assets").prepare()
gc.freeze()
gc.set_threshold(5000)  # a request seldom meets a collection, and none takes long
