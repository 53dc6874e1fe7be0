import { greeting } from '@acme/webpack-greeting'

document.querySelector('#client').textContent = greeting
