apiVersion: apps/v1
kind: Deployment
metadata:
  name: hullsampler
spec:
  replicas: 2
  selector:
    matchLabels: {app: hullsampler}
  template:
    metadata:
      labels: {app: hullsampler}
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/path: /actuator/prometheus
        prometheus.io/port: "8081"
    spec:
      # The pause below, and the 60 s that running jobs get.
      terminationGracePeriodSeconds: 75
      automountServiceAccountToken: false
      # Otherwise Kubernetes sets HULLSAMPLER_* variables, in the service's own namespace of settings.
      enableServiceLinks: false
      containers:
        - name: hullsampler
          image: hullsampler:1.0.0 # Build it from the Dockerfile, and push it to your registry.
          env:
            # Health and metrics, on a port that the Service does not expose.
            - {name: MANAGEMENT_SERVER_PORT, value: "8081"}
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 8081}
          resources:
            requests: {cpu: "2", memory: 768Mi}
            limits: {cpu: "2", memory: 768Mi}
          startupProbe:
            httpGet: {path: /actuator/health/liveness, port: management}
            periodSeconds: 2
            failureThreshold: 30
          livenessProbe:
            httpGet: {path: /actuator/health/liveness, port: management}
            timeoutSeconds: 3
          readinessProbe:
            httpGet: {path: /actuator/health/readiness, port: management}
            timeoutSeconds: 3
          lifecycle:
            preStop:
              # Lets the Service stop sending requests here first.
              exec: {command: [sleep, "5"]}
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
            seccompProfile: {type: RuntimeDefault}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: hullsampler
spec:
  selector: {app: hullsampler}
  ports:
    - {name: http, port: 80, targetPort: http}
