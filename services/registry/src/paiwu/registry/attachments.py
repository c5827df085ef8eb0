"""Adding files to an application, and reading them back."""

from collections.abc import Iterator

from sqlmodel import Session, func, select

from paiwu.api.common.v1.common_pb2 import FileChunk
from paiwu.api.registry.v1 import registry_service_pb2 as api
from paiwu.api.registry.v1.registry_service_pb2 import Application, Attachment
from paiwu.common.downloads import chunks
from paiwu.common.errors import not_found
from paiwu.common.names import last_id, resource_ids
from paiwu.common.requests import pack, unpack
from paiwu.registry import application_records as records
from paiwu.registry.rules.applications import EDITABLE, require_state
from paiwu.registry.rules.attachments import describe
from paiwu.registry.store import AttachmentRow, Store


def create(store: Store, request: api.CreateAttachmentRequest) -> Attachment:
    def work(session: Session) -> Attachment:
        application = _editable(records.load_to_change(session, request.parent, field="parent"))
        key = last_id(application.name)
        uploads = select(func.count()).where(AttachmentRow.application == key)
        serial = session.exec(uploads).one() + 1
        attachment = describe(request, application.name, serial)
        attachment.create_time.GetCurrentTime()
        application.attachments.append(attachment)
        session.add(
            AttachmentRow(
                application=key,
                serial=serial,
                description=pack(attachment),
                content=request.content,
            )
        )
        records.save(store, session, application, "attachment_added")
        return attachment

    return store.requests.once(request, Attachment, work)


def remove(store: Store, request: api.RemoveAttachmentRequest) -> Application:
    def work(session: Session) -> Application:
        application = _editable(records.load_to_change(session, request.name, request.etag))
        names = [attachment.name for attachment in application.attachments]
        if request.attachment not in names:
            raise not_found("附件", request.attachment)
        del application.attachments[names.index(request.attachment)]
        return records.save(store, session, application, "attachment_removed")

    return store.requests.once(request, Application, work)


def download(store: Store, name: str) -> Iterator[FileChunk]:
    key, serial = resource_ids(name, "applications", "attachments")
    with store.database.read() as session:
        records.enterprise_of(session, f"applications/{key}")
        row = session.get(AttachmentRow, (key, int(serial)))
    if row is None:
        raise not_found("附件", name)
    attachment = unpack(Attachment, row.description)
    return chunks(attachment.file_name, attachment.content_type, row.content)


def _editable(application: Application) -> Application:
    records.require_author(application)
    require_state(application, EDITABLE)
    return application
