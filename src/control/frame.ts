/** Marks a box that a behaviour draws around its input, such as the one that holds chips. */
export const FRAME = 'data-graft-frame'

/** What the person sees as the control. */
export const frameOf = (control: Element): Element => control.closest(`[${FRAME}]`) ?? control

/** What a message or a list goes beside. Inside a label, it would become part of the control's name. */
export const outerOf = (control: Element): Element => control.closest('label') ?? frameOf(control)
