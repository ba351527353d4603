<form method="post" action="/private/{{ $product->id }}">
  @csrf @method('PUT')
  <label>Name <input name="name" value="{{ old('name', $product->name) }}"></label>
  <button>Save</button>
</form>
