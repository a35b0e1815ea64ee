# Written by "tidewire deploy". Remove this line to keep the file as your own.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: alpha-gateway
  labels:
    app.kubernetes.io/name: alpha
    app.kubernetes.io/component: gateway
  annotations:
    nginx.ingress.kubernetes.io/proxy-read-timeout: '3600'
    nginx.ingress.kubernetes.io/proxy-send-timeout: '3600'
    nginx.ingress.kubernetes.io/proxy-body-size: '0'
    nginx.ingress.kubernetes.io/proxy-request-buffering: 'off'
    nginx.ingress.kubernetes.io/affinity: cookie
    haproxy.org/timeout-tunnel: 3600s
spec:
  rules:
    - http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: alpha-gateway
                port:
                  name: http
