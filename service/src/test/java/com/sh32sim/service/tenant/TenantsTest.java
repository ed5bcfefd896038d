package com.sh32sim.service.tenant;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.sh32sim.service.Answer;
import com.sh32sim.service.Client;
import com.sh32sim.service.RunningService;
import com.sh32sim.service.Secured;
import com.sh32sim.service.SecuredOnBothDatabases;
import com.sh32sim.service.TestFirmware;
import com.sh32sim.service.storage.Database;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;

class TenantsTest {
    @SecuredOnBothDatabases
    void aNameIsTakenInAnyLetterCaseUntilItsTenantIsDeleted(RunningService service) {
        Client administrator = Secured.administrator(service);
        Answer created = administrator.post("/tenants", "{'name': 'École; DROP'}");

        assertThat(administrator.get("/tenants").json()).contains(created.json());
        administrator.post("/tenants", "{'name': 'éCOLE; drop'}").isRefused(409, "conflict", "already a tenant");
        administrator.delete(created.header("Location")).bytes();
        administrator.get(created.header("Location")).isRefused(404, "not-found", "no tenant");
        assertThat(administrator.post("/tenants", "{'name': 'École; DROP'}").status())
                .isEqualTo(201);
        administrator.delete("/tenants/local").isRefused(409, "conflict", "cannot be deleted");
    }

    @SecuredOnBothDatabases
    void administrativeActsAreLoggedStoredAndReadInPages(RunningService service) {
        Client administrator = Secured.administrator(service);
        Secured.newTenant(service);
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        Logger logger = (Logger) LoggerFactory.getLogger(Audit.class);
        logger.addAppender(log);

        Client member = Secured.newTenant(service).withQuotas("{'instances': 7, 'streams': null}");
        String tenant = member.tenant();
        Client own = member.colleague("{'role': 'administrator', 'user': 'Administrator 1'}");
        own.delete(tenant + "/keys/"
                        + own.get(tenant + "/keys").json().at("/0/id").asString())
                .bytes();
        logger.detachAppender(log);

        JsonNode entries = own.get("/audit").json();
        assertThat(actions(entries))
                .containsExactly("key.revoke", "key.create", "quotas.set", "key.create", "tenant.create");
        assertThat(entries.at("/0/by/userId")).isEqualTo(own.get("/me").json().at("/caller/user/id"));
        assertThat(entries.at("/2/subject").asString()).isEqualTo("instances 7, streams default");
        assertThat(actions(
                        own.get("/audit?limit=2&before=" + entries.at("/1/seq")).json()))
                .containsExactly("quotas.set", "key.create");
        own.get("/audit?tenantId=local").isRefused(404, "not-found", "no tenant");
        assertThat(log.list)
                .map(ILoggingEvent::getFormattedMessage)
                .hasSize(5)
                .noneMatch(line -> line.contains(Keys.PREFIX));

        administrator.delete(tenant).bytes();
        assertThat(actions(administrator
                        .get("/audit?tenantId=" + entries.at("/0/tenantId").asString())
                        .json()))
                .hasSize(6)
                .startsWith("tenant.delete");
    }

    @SecuredOnBothDatabases
    void aStudentWhomNobodyTeachesAnyMoreIsDeleted(RunningService service) {
        Client member = Secured.newTenant(service);
        Owner first = new Owner(member.tenantId(), member.userId());
        Owner second = new Owner(
                member.tenantId(), member.colleague("{'user': 'Instructor 2'}").userId());
        Users users = service.bean(Users.class);
        Owner student = users.createStudent(first, "Student 1");
        users.teach(second, student);
        users.teach(second, student);
        Client key = new Client(
                service, service.bean(Keys.class).issueToStudent(student).token());

        users.release(first, student);
        assertThat(key.userId()).isEqualTo(student.userId());
        users.release(second, student);
        key.get("/usage").isRefused(401, "unauthorized", "revoked");
    }

    @Test
    void theAuditLogForgetsAfterItsRetention() {
        Client own = Secured.newTenant(Secured.shared()).colleague("{'role': 'administrator'}");
        Audit audit = own.service().bean(Audit.class);

        audit.deleteExpired(Database.now().plusDays(399));
        assertThat(own.get("/audit").json()).hasSize(3);
        audit.deleteExpired(Database.now().plusDays(401));
        assertThat(own.get("/audit").json()).isEmpty();
    }

    @Test
    void anUploadShowsNothingOfAnotherTenantsCopy() {
        Client first = Secured.newTenant(Secured.shared());
        Client second = Secured.newTenant(Secured.shared());
        byte[] image = TestFirmware.example("blink");
        Answer original = first.send("POST", "/firmware", image);
        String path = original.header("Location");

        second.get(path).isRefused(404, "not-found", "no firmware");
        Answer copy = second.send("POST", "/firmware", image);
        assertThat(copy.status()).isEqualTo(original.status());
        assertThat(copy.json()).isEqualTo(original.json());
        assertThat(second.get("/usage").json().get("storedBytes"))
                .isEqualTo(first.get("/usage").json().get("storedBytes"));
        first.delete(path).bytes();
        assertThat(second.get(path).json()).isEqualTo(original.json());
    }

    private static List<String> actions(JsonNode entries) {
        return entries.findValuesAsString("action");
    }
}
