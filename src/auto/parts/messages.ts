export { setMessages } from '../../dom/messages.ts'
