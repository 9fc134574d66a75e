node_modules/
dist/
coverage/
*.log
.env
.env.*
!.env.example
.DS_Store
