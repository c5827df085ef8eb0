"""The gRPC face of the service."""

from grpc import ServicerContext

from paiwu.api.common.v1.access_pb2 import ListChangesRequest, ListChangesResponse
from paiwu.api.limits.v1 import limits_service_pb2 as api
from paiwu.api.limits.v1.limits_service_pb2_grpc import LimitsServiceServicer
from paiwu.api.limits.v1.terms_pb2 import Terms
from paiwu.common.calls import caller
from paiwu.common.identity import out_of_scope
from paiwu.common.names import resource_ids
from paiwu.common.paging import page_of
from paiwu.limits import rulebook_records as records
from paiwu.limits.derivations import derived
from paiwu.limits.rules import catalogues
from paiwu.limits.rules.loading import check_loadable
from paiwu.limits.store import Store
from paiwu.rulebooks.library import Library, built_in
from paiwu.rulebooks.versions import Version, parse


class LimitsServicer(LimitsServiceServicer):
    def __init__(self, store: Store) -> None:
        self._store = store

    def DeriveTerms(self, request: api.DeriveTermsRequest, context: ServicerContext) -> Terms:
        ids = [resource_ids(name, "rulebooks", field="drafts")[0] for name in request.drafts]
        drafts = [parse(self._rulebook(content_hash).content) for content_hash in ids]
        terms, problems = derived(request, self._adopted(request.plant.region_code), drafts)
        problems.refuse_if_any()
        return terms

    def CheckPlant(
        self, request: api.CheckPlantRequest, context: ServicerContext
    ) -> api.CheckPlantResponse:
        asked = api.DeriveTermsRequest(plant=request.plant, first_day=request.first_day)
        _, problems = derived(asked, self._adopted(request.plant.region_code))
        return api.CheckPlantResponse(problems=[*problems.errors, *problems.notes])

    def ListCatalogueEntries(
        self, request: api.ListCatalogueEntriesRequest, context: ServicerContext
    ) -> api.ListCatalogueEntriesResponse:
        library = self._library(caller().scope.region)
        entries, token = page_of(catalogues.entries(request, library), request)
        return api.ListCatalogueEntriesResponse(entries=entries, next_page_token=token)

    def CreateRulebook(
        self, request: api.CreateRulebookRequest, context: ServicerContext
    ) -> api.Rulebook:
        version, draft = parse(request.rulebook.content), request.rulebook.draft
        region = records.region_of(version)
        # A draft binds nobody, so an authority may try a national one on its own plants.
        if not (caller().scope.reaches("", region) or (draft and not region)):
            raise out_of_scope()
        check_loadable(version, self._library(region))
        if request.validate_only:
            return api.Rulebook(id=version.book.id, title=version.book.title, region_code=region)
        return self._store.requests.once(
            request, api.Rulebook, lambda session: records.add(self._store, session, version, draft)
        )

    def GetRulebook(
        self, request: api.GetRulebookRequest, context: ServicerContext
    ) -> api.Rulebook:
        return self._rulebook(resource_ids(request.name, "rulebooks")[0])

    def ListRulebooks(
        self, request: api.ListRulebooksRequest, context: ServicerContext
    ) -> api.ListRulebooksResponse:
        with self._store.database.read() as session:
            return records.page(session, request)

    def ListChanges(
        self, request: ListChangesRequest, context: ServicerContext
    ) -> ListChangesResponse:
        return self._store.journal.read(request)

    def _rulebook(self, content_hash: str) -> api.Rulebook:
        with self._store.database.read() as session:
            return records.get(session, content_hash)

    def _adopted(self, region: str) -> list[Version]:
        with self._store.database.read() as session:
            return records.adopted_for(session, region)

    def _library(self, region: str) -> Library:
        return built_in().plus(self._adopted(region))
