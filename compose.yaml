# Every process and PostgreSQL on one machine: PAIWU_POSTGRES_PASSWORD=… docker compose up
name: paiwu

x-process: &process
  pull_policy: never
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  restart: unless-stopped
  stop_grace_period: 30s
  volumes: [identity:/identity:ro]
  depends_on:
    postgresql: {condition: service_healthy}
    keys: {condition: service_completed_successfully}
  healthcheck:
    test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:9090/readyz')"]

x-settings: &settings
  PAIWU_LISTEN: 0.0.0.0:50051
  PAIWU_MONITOR_LISTEN: 0.0.0.0:9090
  PAIWU_TOKEN_PUBLIC_KEY_FILE: /identity/token-key.pub.pem
  PAIWU_LIMITS_ADDRESS: limits:50051
  PAIWU_REGISTRY_ADDRESS: registry:50051
  PAIWU_ACCOUNTING_ADDRESS: accounting:50051
  PAIWU_COMPLIANCE_ADDRESS: compliance:50051
  PAIWU_REPORTING_ADDRESS: reporting:50051

x-database: &database
  <<: *settings
  PGPASSWORD: ${PAIWU_POSTGRES_PASSWORD:?choose a password for PostgreSQL}

services:
  postgresql:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${PAIWU_POSTGRES_PASSWORD:?choose a password for PostgreSQL}
    volumes:
      - data:/var/lib/postgresql/data
      - ./k8s/overlays/development/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1]
      interval: 2s
      retries: 60

  # Makes the signing key on first use, and the services' tokens. Only it sees the private key.
  keys:
    image: paiwu:development
    build: .
    volumes: [keys:/keys, identity:/identity]
    command:
      - sh
      - -ec
      - |
        for role in accounting compliance reporting receiver; do
          paiwu token --data /keys --role $$role --days 365 > /identity/$$role.token
        done
        cp /keys/token-key.pub.pem /identity/

  limits:
    <<: *process
    image: paiwu-limits:development
    build: {context: ., target: limits}
    command: [paiwu-limits]
    environment:
      <<: *database
      PAIWU_DATABASE_URL: postgresql://postgres@postgresql/limits

  registry:
    <<: *process
    image: paiwu-registry:development
    build: {context: ., target: registry}
    command: [paiwu-registry]
    environment:
      <<: *database
      PAIWU_DATABASE_URL: postgresql://postgres@postgresql/registry

  accounting:
    <<: *process
    image: paiwu-accounting:development
    build: {context: ., target: accounting}
    command: [paiwu-accounting]
    environment:
      <<: *database
      PAIWU_DATABASE_URL: postgresql://postgres@postgresql/accounting
      PAIWU_SERVICE_TOKEN_FILE: /identity/accounting.token

  compliance:
    <<: *process
    image: paiwu-compliance:development
    build: {context: ., target: compliance}
    command: [paiwu-compliance]
    environment: &compliance
      <<: *database
      PAIWU_DATABASE_URL: postgresql://postgres@postgresql/compliance
      PAIWU_SERVICE_TOKEN_FILE: /identity/compliance.token

  worker:
    <<: *process
    image: paiwu-compliance:development
    command: [paiwu-worker]
    environment: *compliance

  reporting:
    <<: *process
    image: paiwu-reporting:development
    build: {context: ., target: reporting}
    command: [paiwu-reporting]
    environment:
      <<: *database
      PAIWU_DATABASE_URL: postgresql://postgres@postgresql/reporting
      PAIWU_SERVICE_TOKEN_FILE: /identity/reporting.token

  gateway:
    <<: *process
    image: paiwu-gateway:development
    build: {context: ., target: gateway}
    command: [paiwu-gateway]
    ports: [127.0.0.1:8000:8000]
    environment:
      <<: *settings
      PAIWU_LISTEN: 0.0.0.0:8000

  receiver:
    <<: *process
    image: paiwu-receiver:development
    build: {context: ., target: receiver}
    command: [paiwu-receiver]
    ports: [127.0.0.1:9212:9212]
    environment:
      <<: *settings
      PAIWU_LISTEN: 0.0.0.0:9212
      PAIWU_SERVICE_TOKEN_FILE: /identity/receiver.token

volumes:
  data:
  keys:
  identity:
