from django.db import models


class Product(models.Model):
    name = models.CharField(max_length=20, unique=True)
    price = models.DecimalField(max_digits=10, decimal_places=2, null=True, blank=True)
    weight = models.DecimalField(max_digits=10, decimal_places=3, null=True, blank=True)
    phone = models.CharField(max_length=20, blank=True)
    code = models.CharField(max_length=6, blank=True)

    class Meta:
        db_table = 'products'
