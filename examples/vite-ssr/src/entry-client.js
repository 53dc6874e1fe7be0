import { greeting } from '@acme/vite-greeting'

document.querySelector('#client').textContent = greeting
