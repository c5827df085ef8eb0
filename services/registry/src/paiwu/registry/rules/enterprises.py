"""What an enterprise must say about itself."""

import re
from copy import deepcopy

from google.protobuf.field_mask_pb2 import FieldMask

from paiwu.api.registry.v1.registry_service_pb2 import Enterprise
from paiwu.common.errors import Problems, quoted
from paiwu.common.texts import check_new_texts
from paiwu.registry.rules import codes
from paiwu.registry.rules.fields import SHORT_TEXT, check_text, copy_fields, update

_TEXTS = ("title", "registered_address", "legal_representative")
_WRITABLE = (*_TEXTS, "region_code", "postcode", "contacts")
_MOST_CONTACTS = 20


def registered(given: Enterprise) -> Enterprise:
    enterprise, problems = Enterprise(), Problems()
    copy_fields(given, enterprise, _WRITABLE)
    with problems.at("enterprise.credit_code"):
        enterprise.credit_code = codes.credit_code(given.credit_code)
    enterprise.name = f"enterprises/{enterprise.credit_code}"
    return _checked(enterprise, Enterprise(), problems)


def updated(enterprise: Enterprise, given: Enterprise, mask: FieldMask) -> Enterprise:
    stored, problems = deepcopy(enterprise), Problems()
    if given.credit_code.upper() not in ("", enterprise.credit_code):
        problems.add("IMMUTABLE", "enterprise.credit_code", "统一社会信用代码不能修改")
    update(enterprise, given, mask, _WRITABLE)
    return _checked(enterprise, stored, problems)


def _checked(enterprise: Enterprise, stored: Enterprise, problems: Problems) -> Enterprise:
    for name in _TEXTS:
        with problems.at(f"enterprise.{name}"):
            check_text(getattr(enterprise, name), SHORT_TEXT, required=name == "title")
            setattr(enterprise, name, getattr(enterprise, name).strip())
    if region := enterprise.region_code or enterprise.credit_code[2:8]:
        with problems.at("enterprise.region_code"):
            enterprise.region_code = codes.region_code(region)
    if not re.fullmatch("([0-9]{6})?", enterprise.postcode):
        fault = f"邮政编码{quoted(enterprise.postcode)}应为六位数字"
        problems.add("BAD_POSTCODE", "enterprise.postcode", fault)
    _check_contacts(enterprise, problems)
    _check_characters(enterprise, stored, problems)
    problems.refuse_if_any()
    return enterprise


def _check_characters(enterprise: Enterprise, stored: Enterprise, problems: Problems) -> None:
    """Codes are left out: each has a check of its own."""
    texts = Enterprise(contacts=enterprise.contacts[:_MOST_CONTACTS])
    copy_fields(enterprise, texts, _TEXTS)
    check_new_texts(texts, stored, "enterprise", problems)


def _check_contacts(enterprise: Enterprise, problems: Problems) -> None:
    if len(enterprise.contacts) > _MOST_CONTACTS:
        problems.add("TOO_MANY", "enterprise.contacts", f"最多 {_MOST_CONTACTS} 人")
    for n, contact in enumerate(enterprise.contacts[:_MOST_CONTACTS]):
        for name in ("person", "phone"):
            with problems.at(f"enterprise.contacts[{n}].{name}"):
                check_text(getattr(contact, name), SHORT_TEXT, required=name == "person")
