package likewise.realtime.rigs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** The stage page in a real browser. Screenshots go to target/screenshots. */
public final class Chromium implements AutoCloseable {
    private static final List<int[]> SIZES =
            List.of(new int[][] {{390, 844}, {844, 390}, {820, 1180}, {1024, 768}, {1366, 768}});

    private final ChromeDriver driver;

    public Chromium(Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Rigs.need("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--mute-audio");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Rigs.need("chromedriver").toFile())
                        .build(),
                options);
        resize(1366, 768);
    }

    private void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    public void open(Running play) {
        driver.get(play.find("Stage page: (\\S+)"));
        Rigs.await(() -> "the page to connect", () -> !text("#phase").equals("Connecting"));
    }

    public Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** The text of everything that a selector matches, a line for each. */
    public String text(String selector) {
        return (String) run(
                "return [...document.querySelectorAll(arguments[0])].map((it) => it.textContent).join('\\n')",
                selector);
    }

    public void await(String selector, String text) {
        Rigs.await(() -> text + " in " + text(selector), () -> text(selector).contains(text));
    }

    public WebElement find(String selector) {
        Rigs.await(
                () -> selector,
                () -> !driver.findElements(By.cssSelector(selector)).isEmpty());
        return driver.findElement(By.cssSelector(selector));
    }

    /** The page rebuilds a panel when its state arrives, which can fall between finding an element and using it. */
    private void use(By locator, Consumer<WebElement> action) {
        AtomicReference<String> cause = new AtomicReference<>();
        Retry.of("using the element " + locator, cause::get).until(() -> {
            try {
                action.accept(driver.findElement(locator));
                return true;
            } catch (NoSuchElementException | StaleElementReferenceException | ElementNotInteractableException e) {
                cause.set(e.getClass().getSimpleName());
                return false;
            }
        });
    }

    public void click(String selector) {
        use(By.cssSelector(selector), WebElement::click);
    }

    public void clickPath(String xpath) {
        use(By.xpath(xpath), WebElement::click);
    }

    public void type(String selector, CharSequence... keys) {
        use(By.cssSelector(selector), field -> field.sendKeys(keys));
    }

    public void choose(String menu, String option) {
        use(
                By.cssSelector(menu),
                it -> it.findElement(By.xpath("option[.='" + option + "']")).click());
    }

    public Actions act() {
        return new Actions(driver);
    }

    /** Plays the computer's keys one after another. */
    public void play(String letters) {
        Actions actions = act();
        letters.chars()
                .mapToObj(Character::toString)
                .forEach(letter -> actions.keyDown(letter).pause(400).keyUp(letter));
        actions.perform();
    }

    public void hold(String letters) {
        act().keyDown(" ").perform();
        play(letters);
        act().keyUp(" ").perform();
    }

    /**
     * At laptop size; with -Dlikewise.tablets at the sizes of phones and tablets too. Nothing may spill out of the window,
     * and axe-core may find nothing serious.
     */
    public void screenshot(String name) throws IOException {
        screenshot(name, Boolean.getBoolean("likewise.tablets"), () -> {});
    }

    /** The check runs at each size. */
    public void screenshot(String name, boolean everySize, Runnable check) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/screenshots"));
        for (int[] size : SIZES.subList(everySize ? 0 : SIZES.size() - 1, SIZES.size())) {
            resize(size[0], size[1]);
            Files.write(folder.resolve(name + "-" + size[0] + ".png"), driver.getScreenshotAs(OutputType.BYTES));
            assertThat(
                            run(
                                    "const page = document.documentElement; return page.scrollWidth <= innerWidth && page.scrollHeight <= innerHeight"))
                    .isEqualTo(true);
            check.run();
        }
        if (run("return typeof axe").equals("undefined")) {
            try (InputStream axe = Chromium.class.getResourceAsStream("/axe.min.js")) {
                run(new String(axe.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertThat(
                        (List<?>)
                                run(
                                        "return axe.run({ resultTypes: ['violations'] }).then((found) => found.violations.filter((it) => ['serious', 'critical'].includes(it.impact)).map((it) => it.id + ' ' + it.nodes[0].html))"))
                .as(name)
                .isEmpty();
    }

    /** Drops a file on the page. */
    public void drop(String name, byte[] bytes, int zerosAfter) {
        run(
                "const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File([Uint8Array.from(atob(arguments[1]), (it) => it.charCodeAt(0)), new Uint8Array(arguments[2])], arguments[0])); document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))",
                name,
                Base64.getEncoder().encodeToString(bytes),
                zerosAfter);
    }

    /** Errors in the page's console, other than those of a server that is restarting or refuses a file. */
    public List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(Object::toString)
                .filter(line -> !line.matches("(?s).*(WebSocket|icon.svg|/files/).*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
