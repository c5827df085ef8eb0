# Prometheus's alert rules. docs/monitoring.md says what to do about each.
# `namespace` comes from the scrape, and keeps two installations apart. It may be absent.
groups:
  - name: paiwu-frames
    rules:
      # An outcome is ACCEPTED, why a connection was dropped, or why a frame was refused.
      - alert: PaiwuFramesRefused
        expr: |
          sum by (namespace, outcome) (increase(paiwu_receiver_outcomes_total{
            outcome!~"ACCEPTED|IDLE|NOTHING_ACCEPTED|OVERLOADED|REPLIES_UNREAD|STOPPED|TOO_MANY_CONNECTIONS"
          }[1h])) > 5
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: Loggers' frames are refused as {{ $labels.outcome }}
      - alert: PaiwuFramesStopped
        expr: |
          sum by (namespace) (increase(paiwu_receiver_outcomes_total{outcome="ACCEPTED"}[1d])) > 0
          unless
          sum by (namespace) (increase(paiwu_receiver_outcomes_total{outcome="ACCEPTED"}[2h])) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No frame has been accepted for two hours
      - alert: PaiwuFramesWaiting
        expr: |
          max by (namespace) (paiwu_receiver_waiting_seconds and paiwu_receiver_waiting_frames > 0) > 60
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: The receiver holds frames that accounting does not store
      - alert: PaiwuReceiverFull
        expr: |
          sum by (namespace) (
            increase(paiwu_receiver_outcomes_total{outcome=~"OVERLOADED|TOO_MANY_CONNECTIONS"}[5m])
          ) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The receiver has no room for more connections

  - name: paiwu-background-work
    rules:
      - alert: PaiwuOutboxStalled
        expr: max by (namespace) (paiwu_outbox_stalled_seconds) > 600
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Reporting delivers no filings to compliance
      # One permit that is always refused does not stall the others.
      - alert: PaiwuOutboxNeverEmpty
        expr: max by (namespace) (paiwu_outbox_pending) > 0
        for: 6h
        labels: {severity: warning}
        annotations:
          summary: The outbox has not been empty for six hours
      - alert: PaiwuSweepsStalled
        expr: |
          max by (namespace) (paiwu_sweep_queue_stalled_seconds and paiwu_sweep_queue_pending > 0) > 600
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A sweep waits and no worker makes progress
      - alert: PaiwuSweepsFailing
        expr: sum by (namespace) (increase(paiwu_sweep_failures_total[1h])) > 0
        labels: {severity: warning}
        annotations:
          summary: A sweep has left permits unjudged

  - name: paiwu-calls
    rules:
      - alert: PaiwuCallsFailing
        expr: |
          sum by (namespace, process) (
            rate(paiwu_calls_total{code=~"INTERNAL|UNKNOWN|DATA_LOSS|UNAVAILABLE|DEADLINE_EXCEEDED"}[5m])
          )
          / sum by (namespace, process) (rate(paiwu_calls_total[5m])) > 0.05
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: Over 5% of the calls to {{ $labels.process }} fail
      # A counter is first scraped at 1, which increase() cannot see.
      - alert: PaiwuInternalError
        expr: |
          count by (namespace, process, method) (
            increase(paiwu_calls_total{code="INTERNAL"}[15m]) > 0
            or (paiwu_calls_total{code="INTERNAL"} unless last_over_time(paiwu_calls_total[1h] offset 15m))
          )
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.method }} met an internal error in {{ $labels.process }}"
      - alert: PaiwuReadsSlow
        expr: |
          sum by (namespace, process) (
            rate(paiwu_call_seconds_bucket{method=~".*/(Get|List).*", le="2.5"}[5m])
          )
          / sum by (namespace, process) (rate(paiwu_call_seconds_count{method=~".*/(Get|List).*"}[5m]))
          < 0.95
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Over 5% of the plain reads of {{ $labels.process }} take over 2.5 s
      # A stream lasts as long as its caller likes.
      - alert: PaiwuCallsSlow
        expr: |
          sum by (namespace, process, method) (
            rate(paiwu_call_seconds_bucket{method!~".*/(Import|Upload|Export|Download).*", le="10.0"}[5m])
          )
          / sum by (namespace, process, method) (rate(paiwu_call_seconds_count[5m])) < 0.5
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: Most calls of {{ $labels.method }} take over 10 s in {{ $labels.process }}
      # Some always do: an open stream counts, and so does a call that another service is answering.
      - alert: PaiwuCallsWaiting
        expr: max by (namespace, process, cause) (paiwu_waiting_calls) > 50
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Over 50 calls in {{ $labels.process }} wait for {{ $labels.cause }}

  - name: paiwu-surroundings
    rules:
      - alert: PaiwuDatabaseFault
        expr: max by (namespace, process, reason) (paiwu_database_fault) == 1
        for: 2m # a failover is over by then
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.process }} cannot write: {{ $labels.reason }}"
      - alert: PaiwuIssuerKeysStale
        expr: max by (namespace) (paiwu_issuer_keys_age_seconds) > 900
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: The token issuer's keys have not been fetched for 15 minutes
