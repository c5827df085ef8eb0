"""Registering, changing and retiring devices."""

import secrets
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from google.protobuf.field_mask_pb2 import FieldMask
from sqlmodel import Session, col, func, select

from paiwu.accounting.devices import passwords, refusals
from paiwu.accounting.devices.checking import check_field, check_key, check_settings
from paiwu.accounting.devices.folding import Folder
from paiwu.accounting.devices.tables import DeviceRow, RefusalRow, device_row
from paiwu.accounting.rules.accepting.names import Names
from paiwu.accounting.store import Store, take_turn
from paiwu.api.accounting.v1 import device_service_pb2 as api
from paiwu.common import paging
from paiwu.common.database_errors import OutageError
from paiwu.common.errors import BadValueError, Code, Problems, RefusedError, argument, quoted
from paiwu.common.names import permit_child, permit_number
from paiwu.common.requests import check_etag
from paiwu.common.tables import in_scope, owner

_SETTINGS = ("factors", "modbus_crc", "stop_flag", "interval_minutes")
_FIXED = ("mn", "outlet")


@dataclass(frozen=True)
class Registration:
    store: Store
    folder: Folder

    def create(self, request: api.CreateDeviceRequest) -> api.Device:
        number, given, problems = permit_number(request.parent), request.device, Problems()
        names, device = self._names(number), api.Device(mn=given.mn)
        _copy(given, device, _SETTINGS)
        check_field(given.mn, "device.mn", problems)
        check_field(given.password, "device.password", problems)
        check_key(given.sm4_key, problems)
        with problems.at("device.outlet"):
            point = names.point(given.outlet)
            device.outlet = point.code
            check_settings(device, point.medium, names.vocabulary, problems)
        problems.refuse_if_any()
        password_hash, whose = passwords.hashed(given.password), owner(names.history.newest.permit)

        def work(session: Session) -> api.Device:
            take_turn(session, number)
            if session.exec(select(DeviceRow.serial).where(DeviceRow.mn == device.mn)).first():
                message = f"MN {quoted(device.mn)}已经登记；请先停用原来的登记"
                raise RefusedError(Code.ALREADY_EXISTS, "MN_TAKEN", message)
            last = select(func.max(DeviceRow.serial)).where(DeviceRow.number == number)
            serial = (session.exec(last).one() or 0) + 1
            device.name = f"permits/{number}/devices/{serial}"
            values: dict[str, Any] = whose | {"number": number, "serial": serial}
            row = DeviceRow(password_hash=password_hash, **values)
            return self._save(session, row, device, given.sm4_key, "registered")

        # A request is remembered by an unsalted hash, so the secrets are left out of it.
        remembered = api.CreateDeviceRequest(
            parent=number, device=device, request_id=request.request_id
        )
        return self.store.requests.once(remembered, api.Device, work)

    def update(self, request: api.UpdateDeviceRequest) -> api.Device:
        given, paths = request.device, _paths(request)
        number = permit_child(given.name, "devices", "device.name")[0]
        names = self._names(number)
        self.folder.fold(number)  # under the settings that held when the frames came

        def work(session: Session) -> api.Device:
            take_turn(session, number)
            row, problems = device_row(session, given.name, "device.name"), Problems()
            device = _in_use(row)
            check_etag(given.etag, device.etag)
            for name in _FIXED:
                if getattr(given, name) not in ("", getattr(device, name)):
                    problems.add("BAD_FIELD", f"device.{name}", "不可修改；请停用后重新登记")
            _copy(given, device, [path for path in paths if path in _SETTINGS])
            with problems.at("device.outlet"):
                medium = names.point(device.outlet).medium
                check_settings(device, medium, names.vocabulary, problems)
            if "password" in paths:
                check_field(given.password, "device.password", problems)
                row.password_hash = passwords.hashed(given.password)
            key = given.sm4_key if "sm4_key" in paths else row.sm4_key
            check_key(key, problems)
            problems.refuse_if_any()
            return self._save(session, row, device, key, "updated")

        return self.store.database.write(work)

    def retire(self, name: str) -> api.Device:
        def work(session: Session) -> api.Device:
            take_turn(session, permit_child(name, "devices")[0])
            row = device_row(session, name)
            device = _in_use(row)
            device.retired = True
            return self._save(session, row, device, "", "retired")

        return self.store.database.write(work)

    def get(self, name: str) -> api.Device:
        with self.store.database.read() as session:
            number = device_row(session, name).number
        with suppress(OutageError):
            self.folder.fold(number)
        with self.store.database.read() as session:
            return _with_refusals(session, number, [device_row(session, name)])[0]

    def page(self, request: api.ListDevicesRequest) -> api.ListDevicesResponse:
        number = permit_number(request.parent)
        self._names(number)
        with suppress(OutageError):
            self.folder.fold(number)
        query = select(DeviceRow).where(DeviceRow.number == number, in_scope(DeviceRow))
        with self.store.database.read() as session:
            rows, token = paging.page(session, query, DeviceRow.serial, request)
            devices = _with_refusals(session, number, rows)
        return api.ListDevicesResponse(devices=devices, next_page_token=token)

    def _names(self, number: str) -> Names:
        return Names(self.folder.batches.permits.history(number))

    def _save(
        self, session: Session, row: DeviceRow, device: api.Device, key: str, did: str
    ) -> api.Device:
        device.etag, device.has_sm4_key = secrets.token_hex(8), bool(key)
        row.mn, row.modbus_crc = None if device.retired else device.mn, device.modbus_crc
        row.keep(device, key)
        session.add(row)
        whose = owner(row)
        self.store.journal.record(session, f"device.{did}", device.name, device, **whose)
        return device


def _paths(request: api.UpdateDeviceRequest) -> Sequence[str]:
    with argument("update_mask"):
        for path in request.update_mask.paths:
            if path not in (*_SETTINGS, "password", "sm4_key"):
                raise BadValueError("BAD_FIELD", f"字段{quoted(path)}不存在或不能修改")
    return request.update_mask.paths or [field.name for field, _ in request.device.ListFields()]


def _copy(source: api.Device, target: api.Device, paths: Sequence[str]) -> None:
    FieldMask(paths=paths).MergeMessage(source, target, replace_repeated_field=True)


def _in_use(row: DeviceRow) -> api.Device:
    if row.mn is None:
        raise RefusedError(Code.FAILED_PRECONDITION, "DEVICE_RETIRED", "这台数采仪已经停用")
    return row.device


def _with_refusals(session: Session, number: str, rows: Sequence[DeviceRow]) -> list[api.Device]:
    devices = {row.serial: row.device for row in rows}
    query = select(RefusalRow).where(RefusalRow.number == number).order_by(col(RefusalRow.reason))
    for refusal in session.exec(query):
        if refusal.serial in devices:
            devices[refusal.serial].reception.refusals.append(refusals.shown(refusal))
    return list(devices.values())
