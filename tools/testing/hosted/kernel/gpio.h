/* SPDX-License-Identifier: GPL-2.0-only */
/* GPIO lines and their interrupts. */
#ifndef HOSTED_GPIO_H
#define HOSTED_GPIO_H

enum gpiod_flags { GPIOD_ASIS, GPIOD_IN, GPIOD_OUT_LOW, GPIOD_OUT_HIGH };

struct gpio_descs {
	unsigned int ndescs;
	struct gpio_desc *desc[];
};

struct gpio_desc *gpiod_get(struct device *dev, const char *name, enum gpiod_flags flags);
void gpiod_put(struct gpio_desc *line);
struct gpio_desc *devm_gpiod_get_optional(struct device *dev, const char *name,
					  enum gpiod_flags flags);
struct gpio_descs *devm_gpiod_get_array(struct device *dev, const char *name,
					enum gpiod_flags flags);
struct gpio_descs *devm_gpiod_get_array_optional(struct device *dev, const char *name,
						 enum gpiod_flags flags);
#define gpiod_set_consumer_name(...)
int gpiod_get_value_cansleep(const struct gpio_desc *line);
void gpiod_set_value_cansleep(struct gpio_desc *line, int value);

#define IRQF_TRIGGER_RISING	BIT(0)
#define IRQF_TRIGGER_FALLING	BIT(1)
#define IRQF_NO_AUTOEN		BIT(2)
#define IRQ_HANDLED		1
#define irqreturn_t		int

int gpiod_to_irq(const struct gpio_desc *line);
int devm_request_any_context_irq(struct device *dev, unsigned int irq,
				 irqreturn_t (*handler)(int irq, void *data), unsigned long flags,
				 const char *name, void *data);
void enable_irq(unsigned int irq);
void disable_irq(unsigned int irq);

#endif
