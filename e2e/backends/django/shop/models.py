from django.db import models


class Product(models.Model):
    name = models.CharField(max_length=20, unique=True)
    price = models.DecimalField(max_digits=10, decimal_places=2, null=True, blank=True)
    weight = models.DecimalField(max_digits=10, decimal_places=3, null=True, blank=True)
    phone = models.CharField(max_length=20, blank=True)
    code = models.CharField(max_length=6, blank=True)

    class Meta:
        db_table = 'products'


class Named(models.Model):
    name = models.CharField(max_length=20)

    class Meta:
        abstract = True
        ordering = ['name']

    def __str__(self):
        return self.name


class Customer(Named):
    pass


class Tag(Named):
    pass


class Order(models.Model):
    customer = models.ForeignKey(Customer, models.PROTECT, null=True, blank=True)
    copies = models.ManyToManyField(Customer, related_name='+', blank=True)
    tags = models.ManyToManyField(Tag, blank=True)
