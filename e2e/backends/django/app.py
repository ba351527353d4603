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
        f'django.contrib.{app}'
        for app in ['admin', 'auth', 'contenttypes', 'sessions', 'messages']],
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
            'django.template.context_processors.request',
            'django.contrib.auth.context_processors.auth',
            'django.contrib.messages.context_processors.messages',
        ]},
    }],
    LOGIN_URL='/login',
    LOGIN_REDIRECT_URL='/products',
    STATIC_URL='/static/',
    USE_L10N=True,
    USE_THOUSAND_SEPARATOR='USE_THOUSAND_SEPARATOR' in os.environ,
)
django.setup()
call_command('migrate', run_syncdb=True, verbosity=0)

from django.contrib.auth.models import User

from shop.models import Customer, Tag

User.objects.create_superuser('ada', password='correct horse')
Customer.objects.bulk_create(Customer(name=f'Customer {number:03}') for number in range(1, 101))
Tag.objects.bulk_create(Tag(name=name) for name in ['Fragile', 'Gift', 'Urgent'])
call_command('runserver', f'127.0.0.1:{sys.argv[1]}', use_reloader=False)
