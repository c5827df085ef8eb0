"""A small invented contract with a field of every kind, and a service that answers as told."""

from concurrent.futures import ThreadPoolExecutor
from itertools import islice

import grpc
from google.protobuf import descriptor_pb2, descriptor_pool, message_factory, text_format
from grpc_health.v1 import health, health_pb2_grpc
from grpc_status import rpc_status

from paiwu.common import status
from paiwu.common.calls import CHECK_SUFFIX
from paiwu.common.errors import RefusedError
from paiwu.gateway.routes import published_services

_CONTRACT = """
name: "fake.proto" package: "paiwu.api.limits.fake" syntax: "proto3"
dependency: [
  "google/protobuf/any.proto", "google/protobuf/field_mask.proto",
  "google/protobuf/timestamp.proto", "paiwu/api/common/v1/common.proto"
]
message_type {
  name: "Box"
  field { name: "name" number: 1 type: TYPE_STRING }
  field { name: "item_count" number: 2 type: TYPE_INT32 }
  field { name: "serial" number: 3 type: TYPE_INT64 }
  field { name: "sealed" number: 4 type: TYPE_BOOL }
  field { name: "weights" number: 5 type: TYPE_DOUBLE label: LABEL_REPEATED }
  field { name: "photo" number: 6 type: TYPE_BYTES }
  field { name: "medium" number: 7 type_name: ".paiwu.api.common.v1.Medium" }
  field { name: "inner" number: 8 type_name: "Box" }
  field { name: "boxes" number: 9 type_name: "Box" label: LABEL_REPEATED }
  field { name: "sizes" number: 10 type_name: "SizesEntry" label: LABEL_REPEATED }
  field { name: "pack_time" number: 11 type_name: ".google.protobuf.Timestamp" }
  field { name: "extra" number: 12 type_name: ".google.protobuf.Any" }
  field { name: "owner" number: 13 type: TYPE_STRING oneof_index: 0 }
  field { name: "lender" number: 14 type: TYPE_STRING oneof_index: 0 }
  oneof_decl { name: "holder" }
  nested_type {
    name: "SizesEntry" options { map_entry: true }
    field { name: "key" number: 1 type: TYPE_STRING }
    field { name: "value" number: 2 type_name: ".paiwu.api.common.v1.Quantity" }
  }
}
message_type {
  name: "Update"
  field { name: "box" number: 1 type_name: "Box" }
  field { name: "update_mask" number: 2 type_name: ".google.protobuf.FieldMask" }
}
service {
  name: "BoxService"
  method { name: "GetBox" input_type: "Box" output_type: "Box" options {
    [google.api.http] {
      get: "/v1/{name=batches/*}" additional_bindings { get: "/v1/{name=shelves/**}" }
    }
    [paiwu.api.common.v1.access] { roles: ROLE_PUBLIC }
  } }
  method { name: "GetLatest" input_type: "Update" output_type: "Update" options {
    [google.api.http] { get: "/v1/batches/latest" }
  } }
  method { name: "UpdateBox" input_type: "Update" output_type: "Update" options {
    [google.api.http] { patch: "/v1/{box.name=batches/*}" body: "box" }
    [paiwu.api.common.v1.access] { roles: ROLE_OPERATOR }
  } }
  method { name: "SealBox" input_type: "Box" output_type: "Box" options {
    [google.api.http] { post: "/v1/{name=batches/*}:seal" body: "*" }
  } }
  method { name: "WatchBox" input_type: "Box" output_type: "Box" server_streaming: true options {
    [google.api.http] { get: "/v1/{name=batches/*}:watch" }
  } }
  method {
    name: "DownloadBox" input_type: "Box" output_type: ".paiwu.api.common.v1.FileChunk"
    server_streaming: true
    options { [google.api.http] { get: "/v1/{name=batches/*}:download" } }
  }
  method { name: "OverGrpcOnly" input_type: "Box" output_type: "Box" }
}
"""


def _load():
    published_services()  # Imports what the contract depends on.
    file = text_format.Parse(_CONTRACT, descriptor_pb2.FileDescriptorProto())
    return descriptor_pool.Default().AddSerializedFile(file.SerializeToString())


_FILE = _load()
BOX_SERVICE = _FILE.services_by_name["BoxService"]
Box = message_factory.GetMessageClass(_FILE.message_types_by_name["Box"])


class FakeService(grpc.GenericRpcHandler):
    """Serves every method. It records each call, and echoes it unless `answer` is set."""

    def __init__(self, port=0):
        self.reset()
        self._server = grpc.server(ThreadPoolExecutor(4), [self])
        health_pb2_grpc.add_HealthServicer_to_server(health.HealthServicer(), self._server)
        self.port = self._server.add_insecure_port(f"127.0.0.1:{port}")
        self.address = f"127.0.0.1:{self.port}"
        self._server.start()

    def reset(self):
        self.calls = []
        self.metadata = {}
        self.messages_read = None  # of each call, before it is answered; None reads them all
        self.answer = lambda request: [request]

    def refuse(self, refusal, after=()):
        def answer(_):
            yield from after
            raise refusal

        self.answer = answer

    def stop(self):
        self._server.stop(0).wait()

    def service(self, handler_call_details):
        name = handler_call_details.method.strip("/").replace("/", ".")
        if not name.startswith("paiwu."):
            return None
        if name.endswith(CHECK_SUFFIX):
            return None  # as a service of the first release does
        method = descriptor_pool.Default().FindMethodByName(name)
        parse = message_factory.GetMessageClass(method.input_type).FromString
        # On the wire, a single message is a stream of one.
        return grpc.stream_stream_rpc_method_handler(
            self._serve, parse, lambda message: message.SerializeToString()
        )

    def _serve(self, requests, context):
        self.metadata = dict(context.invocation_metadata())
        self.calls.append(received := list(islice(requests, self.messages_read)))
        try:
            yield from self.answer(received[0])
        except RefusedError as refusal:
            context.abort_with_status(rpc_status.to_status(status.to_status(refusal)))
