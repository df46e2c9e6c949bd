import './without-eval';
import '@fontsource-variable/inter';
import './theme/tokens.css';
import './theme/base.css';
import { mount } from 'svelte';
import { startHost } from './host';
import App from './shell/App.svelte';

await startHost();
mount(App, { target: document.body });
