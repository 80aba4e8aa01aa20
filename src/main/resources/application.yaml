spring:
  application.name: hullsampler
  main.banner-mode: "off"
  lifecycle.timeout-per-shutdown-phase: 60s
  # A body is JSON whatever its Content-Type says, so nothing else may read it first.
  servlet.multipart.enabled: false
  mvc.formcontent.filter.enabled: false
  # Each would cost every request some time, and nothing here uses them.
  servlet.encoding.enabled: false
  mvc.publish-request-handled-events: false
  web.resources.cache.cachecontrol.no-cache: true

server:
  address: 127.0.0.1
  shutdown: graceful
  request.header.forwarded:
    strategy: framework
    use-prefix: true
  tomcat:
    # Also how long a client may stop reading before its job is dropped.
    connection-timeout: 30s
    keep-alive-timeout: 75s
    max-keep-alive-requests: -1
    max-connections: 1000
    accept-count: 1000
    # Clients that send a whole body before they read must still get its refusal.
    max-swallow-size: 256MB

management:
  endpoints:
    access.default: none
    web:
      exposure.include: health, prometheus
      discovery.enabled: false
  endpoint:
    health:
      access: read-only
      probes.enabled: true
    prometheus.access: read-only
  health.diskspace.enabled: false

springdoc:
  api-docs.version: openapi_3_0
  default-produces-media-type: application/json
  swagger-ui.disable-swagger-default-url: true

logging.level:
  org.springdoc.core.events: error
  org.springframework.web.servlet.mvc.support: error
