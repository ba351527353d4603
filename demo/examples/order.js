// The gallery posts the form, and then sends this event.
Graft.build('#order', 'posted', () => {
  Graft.notify('Your order is placed', { level: 'success' })
})
