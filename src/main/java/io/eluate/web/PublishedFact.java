package io.eluate.web;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Stands in OpenAPI for a fact, which is passed on in the bytes that were published. */
@Schema(ref = "Fact")
interface PublishedFact {}
