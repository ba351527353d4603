import os
import sys
from pathlib import Path

import django
from django.conf import settings
from django.core.management import call_command

BASE = Path(__file__).parent
settings.configure(
    BASE=BASE,
    SECRET_KEY='test',
    ALLOWED_HOSTS=['127.0.0.1'],
    ROOT_URLCONF='shop.urls',
    DATABASES={'default': {'ENGINE': 'django.db.backends.sqlite3', 'NAME': BASE / 'data.sqlite'}},
    DEFAULT_AUTO_FIELD='django.db.models.AutoField',
    INSTALLED_APPS=['shop'] + [
        f'django.contrib.{app}' for app in ['auth', 'contenttypes', 'sessions', 'messages']],
    MIDDLEWARE=[
        'django.contrib.sessions.middleware.SessionMiddleware',
        'django.middleware.locale.LocaleMiddleware',
        'django.middleware.csrf.CsrfViewMiddleware',
        'django.contrib.auth.middleware.AuthenticationMiddleware',
        'django.contrib.messages.middleware.MessageMiddleware',
    ],
    TEMPLATES=[{
        'BACKEND': 'django.template.backends.django.DjangoTemplates',
        'APP_DIRS': True,
        'OPTIONS': {'context_processors': [
            'django.template.context_processors.i18n',
            'django.contrib.messages.context_processors.messages',
        ]},
    }],
    LOGIN_URL='/login',
    LOGIN_REDIRECT_URL='/products',
    USE_L10N=True,
    USE_THOUSAND_SEPARATOR='USE_THOUSAND_SEPARATOR' in os.environ,
)
django.setup()
call_command('migrate', run_syncdb=True, verbosity=0)

from django.contrib.auth.models import User

User.objects.create_user('ada', password='correct horse')
call_command('runserver', f'127.0.0.1:{sys.argv[1]}', use_reloader=False)
