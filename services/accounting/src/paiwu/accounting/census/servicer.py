"""CensusService over gRPC."""

import grpc

from paiwu.accounting.census.rules import amounts, catalogue
from paiwu.api.accounting.v1 import census_service_pb2 as api
from paiwu.api.accounting.v1 import census_service_pb2_grpc
from paiwu.common.errors import argument
from paiwu.common.paging import page_of
from paiwu.rulebooks.handbook import Handbook
from paiwu.rulebooks.library import built_in


class CensusServicer(census_service_pb2_grpc.CensusServiceServicer):
    def ListCensusCombinations(
        self, request: api.ListCensusCombinationsRequest, context: grpc.ServicerContext
    ) -> api.ListCensusCombinationsResponse:
        book = _handbook(request.industry_code)
        with argument("product"):
            product = request.product and catalogue.product_key(book, request.product)
        with argument("process"):
            process = request.process and catalogue.process_key(book, request.process)
        wanted = [
            listing
            for listing in catalogue.listings(book)
            if product in ("", listing.product) and process in ("", listing.process)
        ]
        listings, token = page_of(wanted, request)
        return api.ListCensusCombinationsResponse(
            combinations=[catalogue.described(book, listing) for listing in listings],
            next_page_token=token,
            rulebook=built_in().versions[book.id].name,
        )

    def ComputeCensus(
        self, request: api.ComputeCensusRequest, context: grpc.ServicerContext
    ) -> api.ComputeCensusResponse:
        book = _handbook(request.industry_code)
        response = amounts.compute(book, request)
        response.rulebook = built_in().versions[book.id].name
        return response


def _handbook(industry_code: str) -> Handbook:
    with argument("industry_code"):
        return catalogue.handbook_for(built_in(), industry_code)
