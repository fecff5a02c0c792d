import { createPinia } from 'pinia';
import { createApp } from 'vue';
import AppShell from './app/AppShell.vue';
import { useNotices } from './common/notices';
import './styles/theme.css';
import './styles/controls.css';
import './styles/layout.css';

const app = createApp(AppShell).use(createPinia());

// Any action that fails tells the user, so no handler needs a catch of its own.
app.config.errorHandler = (error) => useNotices().fail(error);
window.addEventListener('unhandledrejection', ({ reason }) => useNotices().fail(reason));

app.mount('#app');
