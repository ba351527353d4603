import { readAnswer, type Answer } from './fragment.ts'
import type { RemoteContent } from './remote-content.ts'
import { send } from './request.ts'

/** A form that was sent, and the link that brought it. */
export interface Attempt {
  content: RemoteContent
  link: URL
  form: HTMLFormElement
}

export async function load(url: URL): Promise<Answer | undefined> {
  const response = await send(url).catch(() => undefined)
  return response && readAnswer(response, url.hash)
}

/** Loads the form's page once more: for what is stored, a fresh token, or the login that stands before it. */
export const reload = ({ link }: Attempt): Promise<Answer | undefined> => load(link)
