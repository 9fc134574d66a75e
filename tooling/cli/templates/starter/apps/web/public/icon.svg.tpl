<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path fill="#b4532a" d="M2 4h11v5H8v6h5v5H2zM15 4h7v16h-7v-7h-5v-2h5z"/></svg>
