<!doctype html>
<html lang="{{ app()->getLocale() }}">
<head><meta charset="utf-8"><title>Shop</title><link rel="icon" href="data:,">@include('head')</head>
<body>
<ol id="notifications">@if (session('status'))<li class="success">{{ session('status') }}</li>@endif</ol>
<main>
  <h1>{{ ['list' => 'Products', 'login' => 'Log in'][$part] ?? 'Edit' }}</h1>
  <ul class="errorlist">@foreach ($errors->all() as $error)<li>{{ $error }}</li>@endforeach</ul>
  @include($part)
</main>
</body>
</html>
