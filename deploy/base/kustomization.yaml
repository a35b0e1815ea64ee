# Written by "tidewire deploy". Remove this line to keep the file as your own.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [processes.yaml, remap.yaml, ingress.yaml, network-policies.yaml]
