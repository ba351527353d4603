// @vitest-environment jsdom
import { testAsAUser } from './testing-library.fixture.ts'

testAsAUser()
