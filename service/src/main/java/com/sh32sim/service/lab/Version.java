package com.sh32sim.service.lab;

import com.sh32sim.service.firmware.ImageCache;
import com.sh32sim.service.web.Refusal.Reason;
import java.util.List;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import tools.jackson.databind.json.JsonMapper;

/** The ETag of something that two tabs may edit, with which one save cannot undo another unseen. */
record Version(String hash) {
    static Version of(Object content) {
        return new Version(ImageCache.hashOf(JsonMapper.shared().writeValueAsBytes(content)));
    }

    /** The version need not cover all of the body, so no cache may go by it. */
    <T> ResponseEntity<T> tagging(T body) {
        return ResponseEntity.ok()
                .eTag(hash)
                .cacheControl(CacheControl.noStore())
                .body(body);
    }

    /** The hash is looked for anywhere in If-Match, as a proxy that compresses makes a tag weak or adds to it. */
    void requireMatch(ServerHttpRequest request, String thing) {
        List<String> wanted = request.getHeaders().getOrEmpty(HttpHeaders.IF_MATCH);
        if (!wanted.isEmpty() && wanted.stream().noneMatch(tags -> tags.equals("*") || tags.contains(hash))) {
            throw Reason.PRECONDITION_FAILED.because("The " + thing + " has changed since you read it, perhaps in"
                    + " another tab. Read it again, or leave out If-Match to overwrite it.");
        }
    }
}
