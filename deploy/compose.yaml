# docker compose -f deploy/compose.yaml up --build, then open http://localhost:8000/sampler/
x-replica: &replica
  build: ..
  environment:
    # Health and metrics, on a port that the gateway never reaches.
    MANAGEMENT_SERVER_PORT: "8081"
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 768m
  stop_grace_period: 70s
  restart: unless-stopped

services:
  replica-1: *replica
  replica-2: *replica
  gateway:
    image: nginx:stable
    ports: ["127.0.0.1:8000:8000"]
    volumes: ["./nginx.conf:/etc/nginx/conf.d/default.conf:ro"]
    depends_on:
      replica-1: {condition: service_healthy}
      replica-2: {condition: service_healthy}
