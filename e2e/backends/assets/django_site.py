# A site whose static files are hashed. The head of page.html is the manual's recipe.
import sys
from pathlib import Path

import django
from django.conf import settings
from django.core.management import call_command
from django.shortcuts import render
from django.urls import path, re_path
from django.views.static import serve

BASE = Path(__file__).parent
settings.configure(
    SECRET_KEY='test',
    ALLOWED_HOSTS=['127.0.0.1'],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=['django.contrib.staticfiles'],
    TEMPLATES=[{
        'BACKEND': 'django.template.backends.django.DjangoTemplates',
        'DIRS': [BASE],
        'OPTIONS': {'builtins': ['django.templatetags.static']},
    }],
    STATIC_URL='/static/',
    STATIC_ROOT=BASE / 'collected',
    STATICFILES_DIRS=[BASE / 'static'],
    STATICFILES_STORAGE='django.contrib.staticfiles.storage.ManifestStaticFilesStorage',
)
django.setup()
urlpatterns = [
    path('', lambda request: render(request, 'page.html')),
    re_path('^static/(?P<path>.*)', serve, {'document_root': settings.STATIC_ROOT}),
]
call_command('collectstatic', interactive=False, verbosity=0)
call_command('runserver', f'127.0.0.1:{sys.argv[1]}', use_reloader=False)
