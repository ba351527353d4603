<a href="/products/1/edit" data-modal-link>Edit</a>
<a href="/private/1/edit" data-modal-link>Manage</a>
