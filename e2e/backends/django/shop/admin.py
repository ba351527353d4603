from django.contrib import admin

from .models import Customer, Order

admin.site.register(Customer, search_fields=['name'])
admin.site.register(Order, autocomplete_fields=['customer', 'copies'])
