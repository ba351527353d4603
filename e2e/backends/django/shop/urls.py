# Stock generic views. forms.py and orders.py are the manual's recipes.
from django.conf import settings
from django.contrib import admin
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.mixins import LoginRequiredMixin
from django.contrib.auth.views import LoginView
from django.contrib.messages.views import SuccessMessageMixin
from django.forms import modelformset_factory
from django.shortcuts import redirect, render
from django.urls import path
from django.views.generic import CreateView, TemplateView, UpdateView
from django.views.static import serve

from .forms import ProductForm
from .models import Order, Product, Tag
from .orders import OrderForm


class Edit(SuccessMessageMixin, UpdateView):
    model = Product
    form_class = ProductForm
    template_name = 'shop/form.html'
    success_url = '/products'
    success_message = '%(name)s was saved'


class PrivateEdit(LoginRequiredMixin, Edit):
    pass


class CreatingOrderForm(OrderForm):
    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        self.fields['customer'].widget.attrs['data-create'] = '/admin/shop/customer/add/?name={text}'
        self.fields['tags'].widget.attrs['data-create'] = '/tags/new'


def edit_all(request):
    formset = modelformset_factory(Product, ProductForm, extra=0)(request.POST or None)
    if request.method == 'POST' and formset.is_valid():
        formset.save()
        return redirect('/products')
    return render(request, 'shop/formset.html', {'formset': formset})


urlpatterns = [
    path('products', TemplateView.as_view(template_name='shop/list.html')),
    path('products/all', edit_all),
    path('products/<pk>/edit', Edit.as_view()),
    path('private/<pk>/edit', PrivateEdit.as_view()),
    path('admin/', admin.site.urls),
    path('orders/new', CreateView.as_view(
        form_class=OrderForm, template_name='shop/form.html', success_url='/orders/{id}')),
    path('orders/creating', CreateView.as_view(
        form_class=CreatingOrderForm, template_name='shop/form.html', success_url='/orders/{id}')),
    path('tags/new', CreateView.as_view(
        model=Tag, fields=['name'], template_name='shop/form.html', success_url='/products')),
    path('orders/<pk>', UpdateView.as_view(
        model=Order, form_class=OrderForm, template_name='shop/form.html', success_url='/orders/{id}')),
    path('login', LoginView.as_view()),
    path('signup', CreateView.as_view(
        form_class=UserCreationForm, template_name='shop/form.html', success_url='/login')),
    path('dist/<path:path>', serve, {'document_root': settings.BASE / 'public/dist'}),
]
