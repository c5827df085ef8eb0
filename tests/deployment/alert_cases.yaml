# For each alert, series with one sample a minute, and the labels with which it must be firing at
# the minute `at`. "0+2x30" is 0, 2, … 60; "1x30" is 31 ones; "_x30" is 30 minutes without a sample.
PaiwuFramesRefused:
  - name: one logger has a wrong password, among many that are accepted
    series:
      paiwu_receiver_outcomes_total{outcome="WRONG_PASSWORD"}: 0+1x60
      paiwu_receiver_outcomes_total{outcome="ACCEPTED"}: 0+1000x60
    at: 30
    fires: [{outcome: WRONG_PASSWORD}]
  - name: a few damaged frames, and idle connections
    series:
      paiwu_receiver_outcomes_total{outcome="CRC_MISMATCH"}: 0 1 2 3x60
      paiwu_receiver_outcomes_total{outcome="IDLE"}: 0+5x60
    at: 30
PaiwuFramesStopped:
  - name: loggers fall silent
    series: {'paiwu_receiver_outcomes_total{outcome="ACCEPTED"}': 0+1x10 10x200}
    at: 140
    fires: [{}]
  - name: the receiver is gone
    series: {'paiwu_receiver_outcomes_total{outcome="ACCEPTED"}': 0+1x10}
    at: 140
    fires: [{}]
  - name: a logger sends once an hour
    series: {'paiwu_receiver_outcomes_total{outcome="ACCEPTED"}': 1x59 2x59 3x59}
    at: 175
  - name: a site has no loggers
    series: {paiwu_receiver_connections: 0x200}
    at: 140
PaiwuFramesWaiting:
  - name: accounting is away from one of two receivers
    series:
      paiwu_receiver_waiting_seconds{pod="a"}: 0+60x10
      paiwu_receiver_waiting_frames{pod="a"}: 40x10
      paiwu_receiver_waiting_seconds{pod="b"}: 0x10
      paiwu_receiver_waiting_frames{pod="b"}: 0x10
    at: 5
    fires: [{}]
  - name: many frames, none for long
    series: {paiwu_receiver_waiting_seconds: 2x10, paiwu_receiver_waiting_frames: 5000x10}
    at: 5
PaiwuReceiverFull:
  - name: connections are turned away all the time
    series: {'paiwu_receiver_outcomes_total{outcome="TOO_MANY_CONNECTIONS"}': 0+3x20}
    at: 15
    fires: [{}]
  - name: waiting frames fill its memory
    series: {'paiwu_receiver_outcomes_total{outcome="OVERLOADED"}': 0+3x20}
    at: 15
    fires: [{}]
  - name: one rush after a restart
    series: {'paiwu_receiver_outcomes_total{outcome="TOO_MANY_CONNECTIONS"}': 0 300x20}
    at: 15
PaiwuOutboxStalled:
  - name: nothing is delivered, and a second replica has just started
    series:
      paiwu_outbox_stalled_seconds{namespace="paiwu", pod="a"}: 0+60x30
      paiwu_outbox_stalled_seconds{namespace="paiwu", pod="b"}: _x18 0+60x10
      paiwu_outbox_stalled_seconds{namespace="trial", pod="c"}: 0x30
    at: 20
    fires: [{namespace: paiwu}]
  - name: compliance is back after eight minutes
    series: {paiwu_outbox_stalled_seconds: 0+60x8 0x20}
    at: 20
PaiwuOutboxNeverEmpty:
  - name: one permit stays
    series: {paiwu_outbox_pending: 1x400}
    at: 370
    fires: [{}]
  - name: it empties in between
    series: {paiwu_outbox_pending: 9x200 0 9x200}
    at: 370
PaiwuSweepsStalled:
  - name: no worker runs
    series: {paiwu_sweep_queue_stalled_seconds: 0+60x30, paiwu_sweep_queue_pending: 1x30}
    at: 20
    fires: [{}]
  - name: a long sweep moves on
    series: {paiwu_sweep_queue_stalled_seconds: 0x30, paiwu_sweep_queue_pending: 90000-100x30}
    at: 20
PaiwuSweepsFailing:
  - name: permits are given up
    series: {paiwu_sweep_failures_total: 0x10 46x20}
    at: 15
    fires: [{}]
  - name: that was two hours ago
    series: {paiwu_sweep_failures_total: 0x10 46x130}
    at: 130
PaiwuCallsFailing:
  - name: a tenth of one service's calls fail
    series:
      paiwu_calls_total{process="accounting", code="OK"}: 0+90x20
      paiwu_calls_total{process="accounting", code="UNAVAILABLE"}: 0+10x20
      paiwu_calls_total{process="limits", code="OK"}: 0+9000x20
    at: 15
    fires: [{process: accounting}]
  - name: callers make mistakes, and one call in a hundred fails
    series:
      paiwu_calls_total{process="accounting", code="INVALID_ARGUMENT"}: 0+99x20
      paiwu_calls_total{process="accounting", code="UNAVAILABLE"}: 0+1x20
    at: 15
PaiwuInternalError:
  - name: the first one
    series: {'paiwu_calls_total{process="limits", method="/S/Derive", code="INTERNAL"}': _x30 1x30}
    at: 35
    fires: [{process: limits, method: /S/Derive}]
  - name: another one
    series: {'paiwu_calls_total{process="limits", method="/S/Derive", code="INTERNAL"}': 1x30 2x30}
    at: 35
    fires: [{process: limits, method: /S/Derive}]
  - name: an old one, and a gap in the scrapes since
    series:
      paiwu_calls_total{process="limits", method="/S/Derive", code="INTERNAL"}: 1x10 _x15 1x30
      paiwu_calls_total{process="limits", method="/S/Derive", code="OK"}: _x30 0+1x30
    at: 35
PaiwuReadsSlow:
  - name: a tenth of the reads are slow
    series:
      paiwu_call_seconds_bucket{process="registry", method="/S/GetPermit", le="2.5"}: 0+90x20
      paiwu_call_seconds_count{process="registry", method="/S/GetPermit"}: 0+100x20
    at: 15
    fires: [{process: registry}]
  - name: only reports are slow, and another service is idle
    series:
      paiwu_call_seconds_bucket{process="reporting", method="/S/GetReport", le="2.5"}: 0+99x20
      paiwu_call_seconds_count{process="reporting", method="/S/GetReport"}: 0+100x20
      paiwu_call_seconds_bucket{process="reporting", method="/S/CreateReport", le="2.5"}: 0x20
      paiwu_call_seconds_count{process="reporting", method="/S/CreateReport"}: 0+100x20
      paiwu_call_seconds_bucket{process="limits", method="/S/GetRulebook", le="2.5"}: 0x20
      paiwu_call_seconds_count{process="limits", method="/S/GetRulebook"}: 7x20
    at: 15
PaiwuCallsSlow:
  - name: most reports take over ten seconds
    series:
      paiwu_call_seconds_bucket{process="reporting", method="/S/CreateReport", le="10.0"}: 0+4x30
      paiwu_call_seconds_count{process="reporting", method="/S/CreateReport"}: 0+10x30
    at: 20
    fires: [{process: reporting, method: /S/CreateReport}]
  - name: a few do, and streams are long
    series:
      paiwu_call_seconds_bucket{process="reporting", method="/S/CreateReport", le="10.0"}: 0+8x30
      paiwu_call_seconds_count{process="reporting", method="/S/CreateReport"}: 0+10x30
      paiwu_call_seconds_bucket{process="accounting", method="/S/ImportBatches", le="10.0"}: 0x30
      paiwu_call_seconds_count{process="accounting", method="/S/ImportBatches"}: 0+10x30
    at: 20
PaiwuCallsWaiting:
  - name: a long queue stays
    series: {'paiwu_waiting_calls{process="accounting", cause="memory"}': 80x20}
    at: 15
    fires: [{process: accounting, cause: memory}]
  - name: bursts, and a few calls to a peer in each replica
    series:
      paiwu_waiting_calls{process="accounting", cause="memory"}: 80x7 0 80x12
      paiwu_waiting_calls{process="gateway", cause="registry", pod="a"}: 30x20
      paiwu_waiting_calls{process="gateway", cause="registry", pod="b"}: 30x20
    at: 15
PaiwuDatabaseFault:
  - name: the disk is full for both replicas
    series:
      paiwu_database_fault{process="accounting", reason="DISK_FULL", pod="a"}: 1x10
      paiwu_database_fault{process="accounting", reason="DISK_FULL", pod="b"}: 1x10
      paiwu_database_fault{process="accounting", reason="DATABASE_READ_ONLY", pod="a"}: 0x10
    at: 5
    fires: [{process: accounting, reason: DISK_FULL}]
  - name: a failover
    series: {'paiwu_database_fault{process="accounting", reason="DATABASE_READ_ONLY"}': 0x3 1 1 0x5}
    at: 5
PaiwuIssuerKeysStale:
  - name: the issuer does not answer
    series: {paiwu_issuer_keys_age_seconds: 0+60x30}
    at: 20
    fires: [{}]
  - name: one fetch fails
    series: {paiwu_issuer_keys_age_seconds: 0+60x9 0+60x4 0+60x4 0+60x4}
    at: 20
