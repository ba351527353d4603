import './auto-redirect/register.ts'
import './fields/register.ts'
import './modal/register.ts'
import './notifications/register.ts'
