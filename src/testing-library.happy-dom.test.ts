// @vitest-environment happy-dom
import { testAsAUser } from './testing-library.fixture.ts'

testAsAUser()
