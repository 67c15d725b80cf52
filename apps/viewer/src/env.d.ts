/// <reference types="vite/client" />

/** True but in a production build. */
declare const DEBUG: boolean
